export const FORM = 'RaStackedFiltersForm';

export const formClasses = {
    sourceInput: `${FORM}-sourceInput`,
    operatorInput: `${FORM}-operatorInput`,
    valueInput: `${FORM}-valueInput`,
    row: `${FORM}-row`,
    joint: `${FORM}-joint`,
    message: `${FORM}-message`,
    note: `${FORM}-note`,
    group: `${FORM}-group`,
    related: `${FORM}-related`,
    others: `${FORM}-others`,
    actions: `${FORM}-actions`,
};

export type FormSlot = keyof typeof formClasses;
