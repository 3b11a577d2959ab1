import type { CSSObject } from '@mui/material';

const BAR = '.MuiAppBar-positionFixed';
const TOOLBAR = '.RaAppBar-toolbar';

/**
 * For the element that holds a layout's `appBar`. react-admin's own bar is fixed, and would cover the top of the
 * page. With `alwaysOn` it comes in a `div`, in which it could not stick.
 */
export const stockAppBar: CSSObject = {
    [`& > ${BAR}:has(> ${TOOLBAR}), & > div > ${BAR}:has(> ${TOOLBAR})`]: { position: 'sticky' },
    [`& > div:has(> ${BAR} > ${TOOLBAR})`]: { display: 'contents' },
};
