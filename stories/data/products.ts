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
