import { forwardRef, type CSSProperties, type ElementType } from 'react';
import type { Themed } from '../themed.js';

/** What a NavLink gives its functions. react-admin has no route loaders, so an item is never pending. */
export interface LinkState {
    isActive: boolean;
    isPending: boolean;
    isTransitioning: boolean;
}

export interface StyleFunctions {
    className?: (state: LinkState) => string | undefined;
    style?: (state: LinkState) => CSSProperties | undefined;
}

export type WithStyleFunctions<Props> = Omit<Props, keyof StyleFunctions> & {
    /** A string goes to the item. A function's result goes to its link, as on a NavLink. */
    className?: string | StyleFunctions['className'];
    /** An object goes to the item's row. A function's result goes to its link, as on a NavLink. */
    style?: CSSProperties | StyleFunctions['style'];
};

export type ThemedItem<Props> = Themed<WithStyleFunctions<Props>, HTMLLIElement>;

/** MUI's `styled` takes only a string for a class, so the functions pass it in a prop of their own. */
export function withStyleFunctions<Props>(Given: Themed<Props, HTMLLIElement>): ThemedItem<Props> {
    const Item = Given as ElementType;
    const Component = forwardRef<HTMLLIElement, WithStyleFunctions<object>>(function WithStyleFunctions(
        { className, style, ...rest },
        ref,
    ) {
        return (
            <Item
                className={typeof className === 'function' ? undefined : className}
                style={typeof style === 'function' ? undefined : style}
                styleFunctions={{
                    className: typeof className === 'function' ? className : undefined,
                    style: typeof style === 'function' ? style : undefined,
                }}
                // An item that renders another has set its functions aside already, and they are in here.
                {...rest}
                ref={ref}
            />
        );
    });
    Component.displayName = Given.displayName;
    return Component as ThemedItem<Props>;
}
