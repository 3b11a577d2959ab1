import { SvgIcon, type SvgIconProps } from '@mui/material';
import type { ReactElement } from 'react';

/** Drawn here, so that @mui/icons-material need not be a peer. */
export const icon = (path: string) =>
    function Icon(props: SvgIconProps): ReactElement {
        return (
            <SvgIcon {...props}>
                <path
                    d={path}
                    fill="none"
                    stroke="currentColor"
                    strokeWidth={2}
                    strokeLinecap="round"
                    strokeLinejoin="round"
                />
            </SvgIcon>
        );
    };

export const FilterIcon = /* @__PURE__ */ icon('M4 7h16M7 12h10M10.5 17h3');
export const AddIcon = /* @__PURE__ */ icon('M12 6v12M6 12h12');
export const RemoveIcon = /* @__PURE__ */ icon('M6.5 6.5l11 11M17.5 6.5l-11 11');
export const WarningIcon = /* @__PURE__ */ icon('M12 4l9 16H3zM12 10.5v4M12 17.2v.1');
export const BookmarkIcon = /* @__PURE__ */ icon('M7 4h10v16l-5-4-5 4z');
