import { useTheme, type CSSObject, type Theme } from '@mui/material';
import { useMemo, type CSSProperties, type HTMLAttributes } from 'react';
import { useLocationState } from '../location/context.js';
import { classes, FULL_COLOR, themed, type StyleProps, type Themed } from '../themed.js';
import { useRegistry } from '../useRegistry.js';
import { useWords } from '../useWords.js';
import { BreadcrumbItem } from './BreadcrumbItem.js';
import { DashboardBreadcrumbItem, DashboardCrumb } from './DashboardBreadcrumbItem.js';
import { ResourceBreadcrumbItem, ResourceBreadcrumbItems } from './resourceItems.js';
import { TrailContext, type Crumb } from './trail.js';

export interface BreadcrumbProps extends StyleProps, HTMLAttributes<HTMLElement> {
    /** Text, or a function that gives a CSS `content` value such as `url(…)`. */
    separator?: string | ((props: BreadcrumbProps & { theme: Theme }) => string);
    /** Whether the trail starts at the dashboard. By default, `useHasDashboard()`. */
    hasDashboard?: boolean;
    /** The dashboard itself, in place of `hasDashboard`. */
    dashboard?: unknown;
    /** `actions` suits a `<TopToolbar>`, where it pushes the buttons to the far end. */
    variant?: 'default' | 'actions';
}

const cssString = (text: string) =>
    `"${text.replace(/["\\\n\r\f]/g, char => `\\${char.charCodeAt(0).toString(16)} `)}"`;

const styles = ({ breakpoints, palette, spacing, typography }: Theme): CSSObject => ({
    ...typography.body2,
    minWidth: 0,
    color: palette.text.secondary,
    // `:where` keeps a rule weaker than those of an app's `sx`.
    '& > :where(ul)': {
        display: 'flex',
        flexWrap: 'wrap',
        margin: 0,
        padding: spacing(1.5, 0, 0.5),
        listStyle: 'none',
    },
    '&:has(> ul:empty):not(.RaBreadcrumb-actions)': { display: 'none' },
    '&:where(.RaBreadcrumb-actions)': {
        marginInlineEnd: 'auto',
        '& > :where(ul)': { padding: spacing(0.25, 0) },
        // There, the toolbar's buttons are tall icons.
        [breakpoints.down('sm')]: { alignSelf: 'center' },
    },
    '& :where(li)': { display: 'flex', alignItems: 'center', minWidth: 0 },
    '& li > *': { paddingBlock: 2, overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
    '& li:not(:last-of-type)::after': {
        content: 'var(--RaBreadcrumb-separator)',
        // The part after the slash is what a screen reader says.
        '@supports (content: "a" / "")': { content: 'var(--RaBreadcrumb-separator) / ""' },
        marginInline: spacing(1),
        color: palette.text.disabled,
    },
    '& li > a': {
        color: 'inherit',
        textDecoration: 'none',
        borderRadius: 2,
        '&:hover': { color: FULL_COLOR, textDecoration: 'underline' },
        '&:focus-visible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: 2 },
    },
    '& :where([aria-current])': { color: FULL_COLOR, fontWeight: 600 },
});

const Root = /* @__PURE__ */ themed<BreadcrumbProps>(
    'RaBreadcrumb',
    function Breadcrumb(props, ref) {
        const {
            children,
            separator = '/',
            hasDashboard,
            dashboard,
            variant,
            className,
            style,
            ...rest
        } = props;
        const app = useLocationState('<Breadcrumb>');
        const theme = useTheme();
        const words = useWords();
        const [crumbs, register] = useRegistry<Crumb>();
        const trail = useMemo(() => ({ crumbs, register }), [crumbs, register]);
        const startsAtDashboard = hasDashboard ?? (dashboard === undefined ? app.hasDashboard : !!dashboard);
        const content = typeof separator === 'string' ? cssString(separator) : separator({ ...props, theme });
        return (
            <nav
                aria-label={words('breadcrumb')}
                {...rest}
                ref={ref}
                className={classes(className, variant === 'actions' && 'RaBreadcrumb-actions')}
                style={{ '--RaBreadcrumb-separator': content, ...style } as CSSProperties}
            >
                <TrailContext.Provider value={trail}>
                    <ul>
                        {startsAtDashboard && !crumbs.some(crumb => crumb.isDashboard) && <DashboardCrumb />}
                        {children ?? <ResourceBreadcrumbItems />}
                    </ul>
                </TrailContext.Provider>
            </nav>
        );
    },
    styles,
);

/**
 * The trail to the current location. Without children, it covers every resource.
 *
 * @example
 * <AppLocationContext><Layout><Breadcrumb />{children}</Layout></AppLocationContext>
 */
export const Breadcrumb: Themed<BreadcrumbProps> & {
    Item: typeof BreadcrumbItem;
    /** The steps of one resource, also inside another item: `<Breadcrumb.ResourceItem resource="posts" />`. */
    ResourceItem: typeof ResourceBreadcrumbItem;
    ResourceItems: typeof ResourceBreadcrumbItems;
    DashboardItem: typeof DashboardBreadcrumbItem;
} = /* @__PURE__ */ Object.assign(Root, {
    Item: BreadcrumbItem,
    ResourceItem: ResourceBreadcrumbItem,
    ResourceItems: ResourceBreadcrumbItems,
    DashboardItem: DashboardBreadcrumbItem,
});
