import {
  AArrowUp,
  ALargeSmall,
  Columns2,
  Presentation,
  Keyboard,
  Monitor,
  Moon,
  Rows2,
  Settings2,
  Sun,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover } from 'react-aria-components';
import { IconButton } from '../ui/controls.tsx';
import { useSettings } from '../state/settings.ts';
import { useView } from '../state/view.ts';
import { useLayout } from './use-layout.ts';

const choices = {
  theme: [
    { id: 'system', label: 'Match my device', Icon: Monitor },
    { id: 'light', label: 'Light', Icon: Sun },
    { id: 'dark', label: 'Dark', Icon: Moon },
  ],
  split: [
    { id: 'beside', label: 'Beside the code', Icon: Columns2 },
    { id: 'below', label: 'Below the code', Icon: Rows2 },
  ],
  textSize: [
    { id: 'normal', label: 'Normal', Icon: ALargeSmall },
    { id: 'large', label: 'Large', Icon: AArrowUp },
    { id: 'largest', label: 'Largest, for a projector', Icon: Presentation },
  ],
};

function Choice({ setting, title }: { setting: keyof typeof choices; title: string }): ReactNode {
  const selected = useSettings(state => state[setting]);
  return (
    <MenuSection
      selectionMode="single"
      disallowEmptySelection
      selectedKeys={[selected]}
      onSelectionChange={([id]) => useSettings.setState({ [setting]: id })}
    >
      <Header>{title}</Header>
      {choices[setting].map(({ id, label, Icon }) => (
        <MenuItem key={id} id={id} textValue={label}>
          <Icon /> {label}
        </MenuItem>
      ))}
    </MenuSection>
  );
}

export function SettingsMenu(): ReactNode {
  const hasSplit = useLayout() !== 'single';
  return (
    <MenuTrigger>
      <IconButton label="Settings" icon={Settings2} />
      <Popover className="popover" placement="bottom end">
        <Menu className="menu">
          <Choice setting="theme" title="Theme" />
          <Choice setting="textSize" title="Text size" />
          {hasSplit && <Choice setting="split" title="Results" />}
          <MenuSection>
            <Header>Help</Header>
            <MenuItem
              textValue="Keyboard shortcuts"
              onAction={() => useView.setState({ help: 'shortcuts' })}
            >
              <Keyboard /> Keyboard shortcuts
            </MenuItem>
          </MenuSection>
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
