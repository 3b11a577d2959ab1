import { useLayoutEffect } from 'react';
import { useListContext, useNotificationContext } from 'react-admin';
import { FilterError } from '../../core/errors.js';
import { useText } from '../i18n/useText.js';
import type { Allowed } from '../state/listState.js';
import { reasonOf } from './detailOf.js';

/**
 * Rewords the notification that react-admin queues when the surrounding list fails with a `FilterError`.
 *
 * `<Notification>` takes it from the queue in an effect, which React runs before it renders any new state. So it is
 * changed in place, in a layout effect, which comes earlier.
 */
export function useWordedNotification({ refusedWith }: Allowed): void {
    const { error } = useListContext();
    const { notifications } = useNotificationContext();
    const text = useText();
    useLayoutEffect(() => {
        if (!(error instanceof FilterError)) return;
        for (const notification of notifications) {
            const { message, notificationOptions: options } = notification;
            // react-admin gives the message twice. One that the app sent from its own `onError` is left alone.
            if (message !== error.message || options?.messageArgs?._ !== message) continue;
            const problem = refusedWith(error);
            const worded = text(problem.text, problem.args);
            Object.assign(notification, {
                message: worded,
                notificationOptions: { ...options, messageArgs: { _: worded }, title: reasonOf(error) },
            });
        }
    }, [error, notifications, refusedWith, text]);
}
