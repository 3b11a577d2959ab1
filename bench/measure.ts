export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

/** Unlike the time on the clock, it leaves out what other processes take. */
function cpuTime(): number {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
}

/** The median milliseconds of each contestant. They take turns, so that a busy moment costs them alike. */
export function race<Name extends string>(
    contestants: Record<Name, () => unknown>,
    rounds = 21,
): Record<Name, number> {
    const entries = Object.entries<() => unknown>(contestants).map(([name, run]) => ({
        name,
        run,
        times: [] as number[],
    }));
    const warmUp = 3;
    for (let round = 0; round < warmUp + rounds; round++) {
        for (const { run, times } of entries) {
            const start = cpuTime();
            run();
            if (round >= warmUp) times.push(cpuTime() - start);
        }
    }
    return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<
        Name,
        number
    >;
}

/** A contestant of so many calls, where one would be too short to time. */
export const often = (calls: number, run: () => unknown) => (): void => {
    for (let call = 0; call < calls; call++) run();
};

/** The bytes that a result keeps alive. The copies should fill megabytes, as the heap drifts by less. */
export function retained(make: () => unknown, copies: number): number {
    const used = () => (globalThis.gc!(), process.memoryUsage().heapUsed);
    const before = used();
    const kept = Array.from({ length: copies }, make);
    return (used() - before) / kept.length;
}

export const heading = (text: string): void => console.log(`\n${text}`);

export interface Target {
    atLeast?: number;
    atMost?: number;
}

/** One line of the report, with its verdict where there is a target. */
export function report(what: string, ratio: number, target?: Target): void {
    const { atLeast = 0, atMost = Infinity } = target ?? {};
    const bound = target?.atLeast ? `≥ ${atLeast}` : `≤ ${atMost}`;
    const verdict = target
        ? `  target ${bound}: ${ratio >= atLeast && ratio <= atMost ? 'met' : 'MISSED'}`
        : '';
    console.log(`  ${what.padEnd(62)}${ratio.toFixed(2).padStart(8)}×${verdict}`);
}
