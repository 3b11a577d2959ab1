export const BAR = 'RaFilterBar';

/** The slots of the bar's theme, each with its class. */
export const barClasses = {
    line: 'RaFilterBar-line',
    chip: 'RaFilterBar-chip',
    flagged: 'RaFilterBar-flagged',
    stage: 'RaFilterBar-stage',
    input: 'RaFilterBar-input',
    error: 'RaFilterBar-error',
    popup: 'RaFilterBar-popup',
    option: 'RaFilterBar-option',
    count: 'RaFilterBar-count',
    note: 'RaFilterBar-note',
};
