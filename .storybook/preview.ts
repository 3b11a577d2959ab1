import type { Preview } from '@storybook/react-vite';

export default {
    parameters: {
        layout: 'fullscreen',
        options: { storySort: { order: ['Playground', 'Builders', '*'] } },
    },
} satisfies Preview;
