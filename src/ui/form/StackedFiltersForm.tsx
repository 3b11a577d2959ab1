import { useThemeProps, type ComponentsOverrides, type Theme as MuiTheme } from '@mui/material';
import { forwardRef, type ReactElement, type Ref } from 'react';
import { FiltersScope, type FiltersProps, type WithOptionalConfig } from '../scope/FiltersScope.js';
import { useScope } from '../scope/useScope.js';
import { FiltersEditor, type FormProps } from './FiltersEditor.js';
import { FORM, type FormSlot } from './formClasses.js';
import type { WithDivRef } from './formStyles.js';

export interface StackedFiltersFormProps extends FiltersProps, FormProps {}

/**
 * Rows of field, operator and value that filter the surrounding list.
 *
 * @example
 * <ListBase>
 *     <StackedFiltersForm config={{ title: textFilter(), views: numberFilter() }} />
 *     <DataTable>…</DataTable>
 * </ListBase>
 */
export const StackedFiltersForm: WithDivRef<WithOptionalConfig<StackedFiltersFormProps>> =
    /* @__PURE__ */ forwardRef(function StackedFiltersForm(
        props: WithOptionalConfig<StackedFiltersFormProps>,
        ref: Ref<HTMLDivElement>,
    ): ReactElement {
        const { onFiltersApplied, className, sx, ...scope } = useThemeProps({ props, name: FORM });
        return (
            <FiltersScope {...scope}>
                <WhenAllowed
                    onFiltersApplied={onFiltersApplied}
                    className={className}
                    sx={sx}
                    rootRef={ref}
                />
            </FiltersScope>
        );
    });

const WhenAllowed = (props: FormProps & { rootRef: Ref<HTMLDivElement> }): ReactElement | null =>
    useScope().isPending ? null : <FiltersEditor {...props} />;

declare module '@mui/material/styles' {
    interface ComponentNameToClassKey {
        RaStackedFiltersForm: 'root' | FormSlot;
    }
    interface ComponentsPropsList {
        RaStackedFiltersForm: Partial<StackedFiltersFormProps>;
    }
    interface Components {
        RaStackedFiltersForm?: {
            defaultProps?: Partial<StackedFiltersFormProps>;
            styleOverrides?: ComponentsOverrides<Omit<MuiTheme, 'components'>>['RaStackedFiltersForm'];
        };
    }
}
