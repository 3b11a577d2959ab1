export const data = {
    posts: [
        { id: 1, title: 'Grid basics', views: 50, day: '2024-01-10', tag_ids: [1] },
        { id: 2, title: 'Subgrid', views: 1500, day: '2024-02-10', tag_ids: [1, 2] },
        { id: 3, title: 'Grid in print', views: 900, day: '2024-03-10', tag_ids: [2] },
        { id: 4, title: 'Flexbox', views: 2000, day: '2024-04-10', tag_ids: [1] },
        { id: 5, title: 'Grid lanes', views: 300, day: '2023-05-10', tag_ids: [1] },
    ],
    tags: [
        { id: 1, name: 'Layout' },
        { id: 2, name: 'Paper' },
    ],
};

export type Post = (typeof data.posts)[number];
