// Takes the place of layouts.tsx on a react-admin that is too old for /navigation.
import type { ComponentType } from 'react';
import type { LayoutProps } from 'react-admin';

export const navigationTheme = {};

export const layouts: Record<string, ComponentType<LayoutProps>> = {};
