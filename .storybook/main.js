import { readdirSync } from 'node:fs';
import { PUBLISHED, writeMadeFiles } from '../scripts/sample-data.js';
import { describeElements } from './controls.js';

/** Keeps the controls in view beside the sidebar. Their third column is for defaults, which the descriptions give. */
const withNarrowControls = (head) => `${head}<style>
  .docblock-argstable tr > :nth-child(3):not(:last-child) { display: none; }
  .docblock-argstable td :is(span, code) { white-space: normal !important; }
  .docblock-argstable td:nth-child(2) { overflow-wrap: anywhere; min-width: 10em; }
</style>`;

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: [PUBLISHED, writeMadeFiles()].flatMap((folder) =>
    readdirSync(folder)
      .filter(
        (name) => /\.[ct]sv$/.test(name) || ['us-10m.json', 'miserables.json', 'flights-200k.arrow'].includes(name),
      )
      .map((name) => ({ from: `../${folder}/${name}`, to: `/data/${name}` })),
  ),
  viteFinal: (config) => ({
    ...config,
    define: { ...config.define, ELEMENTS: JSON.stringify(describeElements()) },
  }),
  managerHead: withNarrowControls,
  previewHead: withNarrowControls,
  // A background that the colour scheme does not follow would hide the text.
  features: { backgrounds: false, interactions: false, sidebarOnboardingChecklist: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
