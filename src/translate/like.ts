import type { SerializedCondition } from '../core/columns/storedTree.js';

export type TextCondition = SerializedCondition<'q' | 'starts_with' | 'ends_with'>;

/** Makes text literal in a LIKE pattern. */
export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

export const likePattern = ({ operator, value }: TextCondition): string =>
    `${operator === 'starts_with' ? '' : '%'}${escapeLike(value)}${operator === 'ends_with' ? '' : '%'}`;
