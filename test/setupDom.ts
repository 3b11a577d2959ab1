import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterEach } from 'vitest';

configure({ asyncUtilTimeout: 10_000 });

// jsdom does not scroll, and says so loudly whenever react-admin asks it to.
window.scrollTo = () => {};

afterEach(() => {
    cleanup();
    localStorage.clear();
    window.history.replaceState(null, '', '/');
});
