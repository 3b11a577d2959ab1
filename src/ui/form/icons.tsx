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

/** A funnel, since react-admin's own "Add filter" has the three lines. */
export const FilterIcon = /* @__PURE__ */ icon('M4 5h16l-6 7.5V18l-4 2v-7.5z');
export const AddIcon = /* @__PURE__ */ icon('M12 6v12M6 12h12');
export const RemoveIcon = /* @__PURE__ */ icon('M6.5 6.5l11 11M17.5 6.5l-11 11');
export const WarningIcon = /* @__PURE__ */ icon('M12 4l9 16H3zM12 10.5v4M12 17.2v.1');
export const BookmarkIcon = /* @__PURE__ */ icon('M7 4h10v16l-5-4-5 4z');
export const CalendarIcon = /* @__PURE__ */ icon('M4.5 6h15v14h-15zM4.5 10.5h15M8.5 3.5v4M15.5 3.5v4');
export const NextIcon = /* @__PURE__ */ icon('M9.5 6.5L15 12l-5.5 5.5');
export const SkipIcon = /* @__PURE__ */ icon('M6.5 6.5L12 12l-5.5 5.5M12.5 6.5L18 12l-5.5 5.5');
export const EditIcon = /* @__PURE__ */ icon('M5 19l1-4.5L15.5 5 19 8.5 9.5 18z');
