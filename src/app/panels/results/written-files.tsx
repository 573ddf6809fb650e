import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { FileReport } from '../../sandbox/messages.ts';
import { download } from '../../ui/download.ts';
import './written-files.css';

export default function WrittenFiles({ files }: { files: FileReport[] }): ReactNode {
  return (
    <div className="callout written-files" role="group" aria-label="Written files">
      <span>What the program wrote is kept until the next run.</span>
      {files.map(({ name, content }, index) => (
        <Button key={index} className="button" onPress={() => download(name, content)}>
          <Download /> Download {name}
        </Button>
      ))}
    </div>
  );
}
