import { withEmotionCache } from '@emotion/react';
import '@testing-library/jest-dom/vitest';
import { cleanup, configure, render } from '@testing-library/react';
import { createElement } from 'react';
import { afterAll, afterEach } from 'vitest';

configure({ asyncUtilTimeout: 10_000 });

// jsdom does not scroll, and says so loudly whenever react-admin asks it to.
window.scrollTo = () => {};

// jsdom has no layout, yet Popper works out hundreds of styles to place a list of options. That would be half of
// the time of a form's tests, so Popper alone is given the inline styles.
const { getComputedStyle } = window;
window.getComputedStyle = (element, pseudo) =>
    new Error().stack.includes('@popperjs')
        ? (element as HTMLElement).style
        : getComputedStyle(element, pseudo);

afterEach(() => {
    cleanup();
    localStorage.clear();
    window.history.replaceState(null, '', '/');
});

const ForgetStyles = withEmotionCache((_props, cache) => {
    cache.sheet.flush();
    cache.inserted = {};
    return null;
});

// The files of a worker share one document, and jsdom slows with every style rule that earlier files left in it.
afterAll(() => {
    render(createElement(ForgetStyles));
    cleanup();
    // Some stories have caches of their own.
    for (const style of document.querySelectorAll('style')) style.remove();
});
