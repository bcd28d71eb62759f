import '@helixui/library/dist/css/helix-tokens.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import './portal.css';
import { ShadowRoots } from './shadow-roots';

export const metadata: Metadata = { title: 'Example Valley Clinic', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <ShadowRoots />
        {children}
      </body>
    </html>
  );
}
