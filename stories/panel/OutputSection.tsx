import { Alert, AlertTitle, Box, Typography } from '@mui/material';
import { FilterError, type Filter, type TranslateOptions } from 'ra-stacked-filters/translators';
import type { Output } from './outputs.js';

const monospace = 'ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace';

interface Props {
    output: Output;
    filter: Filter;
    options: TranslateOptions;
}

export function OutputSection({ output, filter, options }: Props) {
    const result = printOrRefuse({ output, filter, options });
    return (
        <Box component="section" aria-label={output.title} sx={{ borderTop: 1, borderColor: 'divider' }}>
            <details open={output.open}>
                <Box component="summary" sx={{ px: 2, py: 1, cursor: 'pointer', typography: 'body2' }}>
                    <strong>{output.title}</strong>
                    {result instanceof FilterError && (
                        <Typography variant="caption" color="textSecondary" sx={{ marginInlineStart: 1 }}>
                            refused
                        </Typography>
                    )}
                    <Typography
                        variant="caption"
                        color="textSecondary"
                        sx={{ float: 'inline-end', fontFamily: monospace }}
                    >
                        {output.origin}
                    </Typography>
                </Box>
                {result instanceof FilterError ? (
                    <Alert severity="warning" role="status" sx={{ mx: 2, mb: 1.5, overflowWrap: 'anywhere' }}>
                        <AlertTitle sx={{ fontSize: 'inherit' }}>Refused: {result.code}</AlertTitle>
                        {result.message}
                    </Alert>
                ) : (
                    <Box
                        component="pre"
                        sx={{
                            m: 0,
                            px: 2,
                            pb: 1.5,
                            font: `12px/1.5 ${monospace}`,
                            whiteSpace: 'pre-wrap',
                            overflowWrap: 'anywhere',
                        }}
                    >
                        {result.split(/(?<=\n)/).map((line, index) => (
                            <Line key={index} text={line} />
                        ))}
                    </Box>
                )}
            </details>
        </Box>
    );
}

function printOrRefuse({ output, filter, options }: Props): string | FilterError {
    try {
        return output.print(filter, options);
    } catch (error) {
        if (error instanceof FilterError) return error;
        throw error;
    }
}

/** A line that wraps under its own indent, with quoted names in one colour and quoted values in another. */
function Line({ text }: { text: string }) {
    const hang = text.search(/\S|$/) + 1;
    const parts = text.split(/("(?:[^"\\]|\\.)*")/);
    const colorOf = (index: number) => (parts[index + 1].startsWith(':') ? 'primary.main' : 'success.main');
    return (
        <code
            style={{ display: 'block', font: 'inherit', paddingLeft: `${hang}ch`, textIndent: `-${hang}ch` }}
        >
            {parts.map((part, index) =>
                index % 2 ? (
                    <Box key={index} component="span" sx={{ color: colorOf(index) }}>
                        {part}
                    </Box>
                ) : (
                    part
                ),
            )}
        </code>
    );
}
