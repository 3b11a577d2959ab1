// Checked by `npm run typecheck`: each marked line must fail to compile, and no other.
import { createTheme, Link, ListSubheader, SvgIcon, type ListItemProps } from '@mui/material';
import {
    Breadcrumb,
    BreadcrumbItem,
    ContainerLayout,
    Header,
    HorizontalMenu,
    IconMenu,
    MenuItemList,
    MenuItemNode,
    MultiLevelMenu,
    SavedQueryItems,
    SolarAppBar,
    SolarLayout,
    SolarMenu,
    useDefineAppLocation,
    type AppLocation,
    type BreadcrumbItemProps,
    type SolarMenuItemProps,
    type ThemeOptions,
} from 'ra-stacked-filters/navigation';
import { createRef, lazy, memo, type ComponentProps, type MouseEvent } from 'react';
import { Admin, AppBar, defaultTheme, UserMenu, type RaRecord } from 'react-admin';
import type { NavLinkProps, NavLinkRenderProps } from 'react-router';

interface Post {
    id: number;
    title: string;
}

interface SongValues {
    song: { name: string; artistId: number };
}

export const unannotated = (
    <Breadcrumb>
        <Breadcrumb.Item
            name="a"
            label={({ record }) => record.title}
            to={({ record }) => `/posts/${record.id}`}
        />
        <Breadcrumb.Item
            name="a"
            label={({ record }) => record?.title}
            to={({ record }) => record && `/${record.id}`}
        />
        <Breadcrumb.Item
            name="a"
            label={({ song }) => song.name}
            to={({ song }) => ({ pathname: song.url })}
        />
        <Breadcrumb.Item name="a" label={({ year }) => `Sales in ${year}`} />
        <Breadcrumb.Item name="a" label={({ title }) => title} to={({ url }) => url} />
        <Breadcrumb.Item name="a" label={({ year }) => year as number} to={({ url }) => url as string} />
        <Breadcrumb.Item name="a" label={({ song }) => (song as SongValues['song']).name} />
        <Breadcrumb.Item name="a" label={({ year }) => (typeof year === 'number' ? year.toFixed() : null)} />
        <Breadcrumb.Item name="a" label={({ day }) => (day instanceof Date ? day.getFullYear() : null)} />
        <Breadcrumb.ResourceItem resource="posts" label={({ record }) => record.title} />
        <Breadcrumb.DashboardItem label={({ team }) => team.name} to={({ team }) => `/?team=${team.id}`} />
        {/* @ts-expect-error An id is a string or a number. */}
        <Breadcrumb.Item name="a" label={({ year }) => year.id.nothing} />
    </Breadcrumb>
);

export const annotated = (
    <Breadcrumb>
        <Breadcrumb.Item name="a" label={({ record }: { record: Post }) => record.title} />
        <Breadcrumb.Item name="a" label={({ record }: { record?: Post }) => record?.title} />
        <Breadcrumb.Item name="a" label={({ record }: { record?: RaRecord }) => record?.title} />
        <Breadcrumb.Item name="a" label={({ year }: { year: number }) => year + 1} />
        <Breadcrumb.Item name="a" label={({ record }: AppLocation['values']) => record?.title} />
        <BreadcrumbItem
            ref={createRef<HTMLLIElement>()}
            name="a"
            label={({ song }: SongValues) => song.name}
            to={({ record }: { record: Post }) => `/posts/${record.id}`}
        />
        <Breadcrumb.Item
            name="a"
            label={({ song }: SongValues) => song.name}
            to={({ record }) => record.url}
        />
        <Breadcrumb.Item
            name="a"
            label={({ record }) => record.title}
            to={({ song }: SongValues) => song.name}
        />
        <Breadcrumb.ResourceItem
            resource="songs"
            to={({ song }: SongValues) => `/artists/${song.artistId}`}
        />
        <Breadcrumb.DashboardItem
            label={({ song }: SongValues) => song.name}
            to={({ record }) => record.url}
        />
        <Breadcrumb.Item
            name="a"
            label="A"
            to={({ record }: { record?: Post }) => (record ? '/posts' : null)}
        />
        <Breadcrumb.Item name="a" label="A" to={({ isOpen }: { isOpen: boolean }) => isOpen && '/posts'} />
        {/* @ts-expect-error The annotation is heeded. */}
        <Breadcrumb.Item name="a" label={({ record }: { record: Post }) => record.name} />
        {/* @ts-expect-error A number is no link. */}
        <Breadcrumb.Item name="a" label="A" to={({ record }: { record: Post }) => record.id} />
        {/* @ts-expect-error An item needs a name. */}
        <Breadcrumb.Item label="A" />
    </Breadcrumb>
);

export const Step = (props: BreadcrumbItemProps) => <Breadcrumb.Item {...props} />;
export const SongStep = (props: BreadcrumbItemProps<SongValues>) => <Breadcrumb.Item {...props} />;
export const step: ComponentProps<typeof Breadcrumb.Item> = {
    name: 'a',
    label: ({ record }) => record.title,
};

export function useSongLocation(record: Post | undefined, values: SongValues): void {
    useDefineAppLocation('posts.edit.songs', { record, song: values.song });
    useDefineAppLocation('songs', values);
}

const items = [
    MenuItemNode,
    MultiLevelMenu.Item,
    IconMenu.Item,
    HorizontalMenu.Item,
    SolarMenu.Item,
    SolarMenu.DashboardItem,
];

export const links = items.map(Item => (
    <>
        <Item to="/posts" target="_blank" rel="noreferrer" state={{ from: 'menu' }} end replace />
        <Item to={{ pathname: '/posts' }} caseSensitive reloadDocument preventScrollReset relative="path" />
        <Item
            dense
            divider
            disableGutters
            disablePadding={false}
            alignItems="flex-start"
            secondaryAction={<i />}
        />
        <Item component="a" href="/report.pdf" download disabled icon={SvgIcon} />
        <Item component={Link} href="/help" />
        <Item
            className={({ isActive }) => (isActive ? 'on' : undefined)}
            style={({ isPending }: NavLinkRenderProps) => ({ opacity: isPending ? 0.5 : 1 })}
        />
        <Item onClick={(event: MouseEvent<HTMLAnchorElement>) => event.currentTarget.href} />
        <Item onMouseEnter={(event: MouseEvent<HTMLLIElement>) => event.preventDefault()} />
        {/* @ts-expect-error A class is a string. */}
        <Item className={({ isActive }) => isActive} />
        {/* @ts-expect-error The props are those of a NavLink. */}
        <Item to="/posts" replace="yes" />
    </>
));

export const LikeNavLink = (props: Omit<NavLinkProps, 'children'>) => <IconMenu.Item {...props} />;
export const LikeListItem = (props: ListItemProps) => <MultiLevelMenu.Item {...props} />;
export const Boxed = ({ className, style, ...props }: SolarMenuItemProps) => (
    <div className={className} style={style}>
        <SolarMenu.Item {...props} />
    </div>
);

export const saved = (
    <SavedQueryItems resource="posts" replace dense className={({ isActive }) => `${isActive}`} />
);

export const lists = [MenuItemList, SolarMenu.List].map(List => (
    <>
        <List dense disablePadding={false} component="nav" subheader={<ListSubheader>Views</ListSubheader>} />
        {/* @ts-expect-error The props are those of MUI's List. */}
        <List divider />
    </>
));

const Mine = () => <i />;
const Needy = ({ text }: { text: string }) => <i>{text}</i>;

export const parts = [<Mine />, Mine, memo(Mine), lazy(async () => ({ default: Mine })), false].map(part => (
    <>
        <SolarLayout logo={part} userMenu={part} menu={part} appBar={part} />
        <SolarMenu logo={part} userMenu={part} bottomToolbar={part} />
        <SolarMenu.Item icon={part} subMenu={part} />
        <SolarAppBar toolbar={part} />
        <ContainerLayout menu={part} appBar={part} userMenu={part} toolbar={part} />
        <Header menu={part} userMenu={part} toolbar={part} />
    </>
));

export const stockParts = (
    <>
        <SolarLayout logo={SvgIcon} menu={SolarMenu} appBar={SolarAppBar} />
        <ContainerLayout menu={HorizontalMenu} appBar={AppBar} userMenu={UserMenu} />
        <SolarMenu userMenu={SolarMenu.UserItem} />
        <SolarMenu.UserProfileItem redirectTo={false} />
        {/* @ts-expect-error A part gets no props. */}
        <SolarLayout menu={Needy} />
    </>
);

const theme: ThemeOptions = {
    ...defaultTheme,
    sidebar: { width: 96 },
    components: {
        ...defaultTheme.components,
        MuiButton: { defaultProps: { size: 'small' } },
        RaLayout: { styleOverrides: { root: { margin: 0 } } },
        RaBreadcrumb: {
            defaultProps: { separator: '›' },
            styleOverrides: { root: { '& ul': { padding: 0 } } },
        },
    },
};

export const admin = <Admin theme={theme} layout={SolarLayout} />;
export const muiTheme = createTheme(theme);
// @ts-expect-error The navigation's entries are checked.
export const wrongTheme: ThemeOptions = { components: { RaBreadcrumb: { defaultProps: { separator: 1 } } } };
