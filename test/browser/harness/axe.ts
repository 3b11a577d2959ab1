import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** The accessibility violations of the page, each as its rule and the element's opening tag. */
export async function axeViolations(page: Page): Promise<string[]> {
    // Text that is fading in has too little contrast.
    await page.waitForFunction(() => document.getAnimations().every(each => each.playState !== 'running'));
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run());
    return violations.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html.split('>')[0]}>`));
}
