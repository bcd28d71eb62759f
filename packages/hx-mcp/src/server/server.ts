import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import { check } from '../checker/check.ts';
import { sizeLimit } from '../checker/read.ts';
import { themes, version } from '../data.ts';
import { describeComponent, findComponents, findElement, listComponents } from './components.ts';
import { generateImport, importFormats } from './imports.ts';
import { designTokens, scaffoldTheme } from './theme.ts';

const instructions = `HelixUI is a library of hx-* web components for health care. Find a component \
with findComponents, read getComponent before you use it, and pass the markup that you write to \
validateIntegration.`;

const annotations = { readOnlyHint: true, openWorldHint: false };

/** A result both as data and as text, for clients that read only one. */
const answer = (data: Record<string, unknown>) => ({
  content: [{ type: 'text' as const, text: JSON.stringify(data) }],
  structuredContent: data,
});

const tag = z.string().max(100).describe('A tag, such as "hx-button".');

/** The SDK turns what a tool throws into an error result with its message. */
export function createServer(): McpServer {
  const server = new McpServer({ name: 'helixui', version }, { instructions });

  server.registerTool(
    'listComponents',
    { description: 'Lists every component, with its tag and a one-line summary.', annotations },
    () => answer({ components: listComponents() }),
  );

  server.registerTool(
    'getComponent',
    {
      description:
        'Gives when to use a component, and its attributes, properties, methods, events, slots, CSS parts and CSS properties. The slot named "" is the default one.',
      inputSchema: { tag },
      annotations,
    },
    (input) => answer(describeComponent(findElement(input.tag))),
  );

  server.registerTool(
    'findComponents',
    {
      description: 'Finds the components for a need, best first.',
      inputSchema: {
        query: z.string().min(1).max(500).describe('A few English words, such as "birth date".'),
        limit: z.number().int().min(1).default(8),
      },
      annotations,
    },
    ({ query, limit }) => answer({ components: findComponents(query, limit) }),
  );

  server.registerTool(
    'getDesignTokens',
    {
      description: 'Gives the --hx-* design tokens, with their values in a theme.',
      inputSchema: {
        filter: z.string().default('').describe('Part of a name, such as "color-text" or "space".'),
        theme: z.enum(themes).default('light'),
      },
      annotations,
    },
    ({ filter, theme }) => answer({ theme, tokens: designTokens(theme, filter) }),
  );

  server.registerTool(
    'generateImport',
    {
      description: 'Writes the imports or script tags that load some components.',
      inputSchema: {
        tags: z.array(tag).min(1),
        format: z.enum(importFormats).default('module'),
        base: z
          .string()
          .default('/helix')
          .describe('For script tags: the URL that the dist folder of the library is served from.'),
      },
      annotations,
    },
    ({ tags, format, base }) => answer({ code: generateImport(tags, format, base) }),
  );

  server.registerTool(
    'validateIntegration',
    {
      description:
        'Checks HTML, Twig or CSS for unknown tags, attributes, values, slots and tokens, booleans written as "false", controls with no label, and linked cards with actions.',
      inputSchema: {
        markup: z.string().max(sizeLimit),
        language: z.enum(['html', 'twig', 'css', 'markdown']).default('html'),
      },
      annotations,
    },
    ({ markup, language }) => {
      const findings = check(markup, language === 'twig' ? 'html' : language);
      return answer({ valid: !findings.length, findings });
    },
  );

  server.registerTool(
    'scaffoldTheme',
    {
      description:
        'Makes a brand that keeps 7:1 text contrast from one or two colours. Use its css for a whole site, or its script and markup for part of a page.',
      inputSchema: {
        primary: z.string().describe('Any CSS colour, such as "#005eb8".'),
        secondary: z.string().optional().describe('Defaults to the primary colour.'),
        name: z
          .string()
          .regex(/^[\w-]+$/, 'Use letters, digits and hyphens.')
          .default('brand'),
        components: z.array(tag).default([]).describe('Lists their CSS properties as comments.'),
      },
      annotations,
    },
    ({ name, primary, secondary = primary, components }) =>
      answer(scaffoldTheme(name, { primary, secondary }, components)),
  );

  return server;
}
