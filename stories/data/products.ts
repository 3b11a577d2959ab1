export const sizes = ['small', 'medium', 'large'];

/** A made-up bakery, for the columns that the features lack. Prices are in cents. */
// prettier-ignore
export const products = [
    { id: 1, name: 'Baguette', price: 149, size: 'medium', ready_at: '06:15:00', note: '', recipe: { flour: 'Wheat' } },
    { id: 2, name: 'Croissant', price: 199, size: 'small', ready_at: '07:00:00', note: 'Butter', recipe: { flour: 'Wheat' } },
    { id: 3, name: 'Rye loaf', price: 449, size: 'large', ready_at: '09:30:45', note: null, recipe: { flour: 'Rye' } },
    { id: 4, name: 'Farm loaf', price: 420, size: 'large', ready_at: '08:45:00', note: 'Sliced', recipe: { flour: 'Whole wheat' } },
    { id: 5, name: 'Meringue', price: 250, size: 'medium', ready_at: '14:00:00', note: '', recipe: {} },
];

export interface Reviewed {
    id: number;
    name: string;
    reviews: { language: string; stars: number }[];
}

/** The same products with made-up reviews, as a to-many relation. */
// prettier-ignore
export const reviewed: Reviewed[] = [
    { id: 1, name: 'Baguette', reviews: [{ language: 'French', stars: 5 }, { language: 'English', stars: 3 }] },
    { id: 2, name: 'Croissant', reviews: [{ language: 'French', stars: 2 }, { language: 'English', stars: 5 }] },
    { id: 3, name: 'Rye loaf', reviews: [{ language: 'French', stars: 4 }, { language: 'German', stars: 1 }] },
    { id: 4, name: 'Farm loaf', reviews: [{ language: 'French', stars: 4 }] },
    { id: 5, name: 'Meringue', reviews: [] },
];
