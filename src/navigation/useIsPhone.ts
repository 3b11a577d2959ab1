import { useMediaQuery, useTheme } from '@mui/material';

/** Under this width, react-admin's sidebar is a drawer. */
export const useIsPhone = (): boolean => useMediaQuery(useTheme().breakpoints.down('sm'), { noSsr: true });
