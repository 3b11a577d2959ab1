import { withEmotionCache } from '@emotion/react';
import '@testing-library/jest-dom/vitest';
import { cleanup, configure, render } from '@testing-library/react';
import React, { createElement } from 'react';
import { afterAll, afterEach } from 'vitest';

configure({ asyncUtilTimeout: 20_000 });

// jsdom does not scroll, and says so loudly whenever react-admin asks it to.
window.scrollTo = () => {};

// jsdom has no layout, yet Popper works out hundreds of styles to place a list of options, and a modal to make room
// for a scrollbar. That would be half of the time of a form's tests, so these alone are given the inline styles.
// This file runs again for each test file of a worker, so the original is kept from the first run.
const getComputedStyle = (globalThis.jsdomGetComputedStyle ??= window.getComputedStyle);
window.getComputedStyle = (element, pseudo) =>
    /@popperjs|ModalManager/.test(new Error().stack)
        ? (element as HTMLElement).style
        : getComputedStyle(element, pseudo);

// In development React records a stack for each of the first 10,000 elements of every second, only to say where a
// warning comes from. Told that they are used up, it gives the same warnings.
Object.defineProperty(
    React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,
    'recentlyCreatedOwnerStacks',
    { get: () => Infinity, set() {} },
);

// A query by label asks every control for its labels, and for each jsdom walks the document once for every label.
function labels(this: HTMLElement) {
    const controlOf = label => (label.htmlFor ? document.getElementById(label.htmlFor) : label.control);
    return [...document.getElementsByTagName('label')].filter(label => controlOf(label) === this);
}
for (const { prototype } of [HTMLButtonElement, HTMLInputElement]) {
    Object.defineProperty(prototype, 'labels', { get: labels });
}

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
