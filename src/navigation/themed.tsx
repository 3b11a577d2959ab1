import { styled, useThemeProps, type CSSObject, type SxProps, type Theme } from '@mui/material';
import {
    forwardRef,
    type ComponentType,
    type ForwardRefExoticComponent,
    type ForwardRefRenderFunction,
    type PropsWithoutRef,
    type RefAttributes,
} from 'react';

export interface StyleProps {
    className?: string;
    sx?: SxProps<Theme>;
}

export type Themed<Props, Root = HTMLElement> = ForwardRefExoticComponent<
    PropsWithoutRef<Props> & RefAttributes<Root>
>;

/**
 * Gives a component `sx`, a ref, the class `<name>-root`, and the theme's `defaultProps` and `styleOverrides`
 * under `name`. All the styles reach `render` as its `className`.
 */
export function themed<Props extends StyleProps, Root = HTMLElement>(
    name: `Ra${string}`,
    render: ForwardRefRenderFunction<Root, PropsWithoutRef<Props>>,
    styles: (theme: Theme) => CSSObject = () => ({}),
): Themed<Props, Root> {
    const Styled = styled(forwardRef(render) as unknown as ComponentType<StyleProps & RefAttributes<Root>>, {
        name,
        overridesResolver: (_props, overrides) => overrides.root,
    })(({ theme }) => styles(theme));
    const Component = forwardRef<Root, Props>(function Themed(given, ref) {
        const props = useThemeProps({ props: given as StyleProps, name });
        return <Styled {...props} className={classes(`${name}-root`, props.className)} ref={ref} />;
    });
    Component.displayName = name.slice(2);
    return Component;
}

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

/** The colour around it at full strength. Unlike a colour of the palette, it follows an app's `sx={{ color }}`. */
export const FULL_COLOR = 'rgb(from currentColor r g b / 1)';

/** An app bar's toolbar, by a selector that outweighs MUI's styles and yields to an app's `'& .MuiToolbar-root'`. */
export const OWN_TOOLBAR = '& > div:where(.MuiToolbar-root)';

export const visuallyHidden: CSSObject = {
    position: 'absolute',
    width: 1,
    height: 1,
    overflow: 'hidden',
    clipPath: 'inset(50%)',
    whiteSpace: 'nowrap',
};
