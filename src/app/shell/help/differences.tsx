import type { ReactNode } from 'react';
import html from 'virtual:differences';

export function Differences(): ReactNode {
  // The HTML is made from the project's own guide when the app is built.
  return <div className="differences" dangerouslySetInnerHTML={{ __html: html }} />;
}
