import { Link, Typography } from '@mui/material';

export const Credit = () => (
    <Typography variant="caption" component="p" color="textSecondary" sx={{ px: 1, py: 2 }}>
        Data:{' '}
        <Link href="https://github.com/web-platform-dx/web-features" target="_blank">
            web-features
        </Link>
        , by the W3C WebDX Community Group and contributors, under Apache-2.0. “First shipped in”, “First
        shipped at” (the release day, at 00:00 UTC) and the feature counts are derived from it.
    </Typography>
);
