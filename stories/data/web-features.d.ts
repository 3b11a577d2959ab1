// The package's root reads a file, which a browser cannot. Its JSON has the same shape.
declare module 'web-features/data.json' {
    const data: typeof import('web-features');
    export default data;
}
