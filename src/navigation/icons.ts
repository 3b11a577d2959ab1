import { icon } from '../ui/form/icons.js';

export const ChevronIcon = /* @__PURE__ */ icon('M7.5 10l4.5 4.5 4.5-4.5');
export const ArrowIcon = /* @__PURE__ */ icon('M5 12h14M13.5 6.5L19 12l-5.5 5.5');
export const MenuIcon = /* @__PURE__ */ icon('M4 7h16M4 12h16M4 17h16');
export const DashboardIcon = /* @__PURE__ */ icon('M4 11l8-7 8 7v9h-5.5v-5.5h-5V20H4z');
export const ListIcon = /* @__PURE__ */ icon('M4 5h16v14H4zM4 10h16M10 10v9');
export const RefreshIcon = /* @__PURE__ */ icon('M19 14.5a7.5 7.5 0 1 1-.5-6.2M19.5 4v5h-5');
export const CheckIcon = /* @__PURE__ */ icon('M5.5 12.5l4 4 9-9');
export const LogoutIcon = /* @__PURE__ */ icon('M10 4H5v16h5M10 12h10M16 8l4 4-4 4');
export const ThemeIcon = /* @__PURE__ */ icon('M20 14.2A8.3 8.3 0 1 1 9.8 4 6.6 6.6 0 0 0 20 14.2z');
export const UserIcon = /* @__PURE__ */ icon(
    'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20c1-3 4-4.5 7.5-4.5s6.5 1.5 7.5 4.5',
);
export const LanguageIcon = /* @__PURE__ */ icon(
    'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18',
);
