import { type LucideIcon, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Button,
  type ButtonProps,
  Input,
  SearchField,
  SwitchButton,
  SwitchField,
  Tooltip,
  TooltipTrigger,
} from 'react-aria-components';
import './controls.css';

export function WithTooltip({ text, children }: { text: string; children: ReactNode }): ReactNode {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      {children}
      <Tooltip className="tooltip" offset={6} placement="bottom">
        {text}
      </Tooltip>
    </TooltipTrigger>
  );
}

interface IconButtonProps extends ButtonProps {
  label: string;
  /** The default is the label. */
  tooltip?: string;
  icon: LucideIcon;
}

export function IconButton({
  label,
  tooltip = label,
  icon: Icon,
  ...props
}: IconButtonProps): ReactNode {
  return (
    <WithTooltip text={tooltip}>
      <Button className="icon-button" aria-label={label} {...props}>
        <Icon />
      </Button>
    </WithTooltip>
  );
}

interface SwitchProps {
  label: string;
  isSelected: boolean;
  onChange(isSelected: boolean): void;
}

export function Switch({ label, ...props }: SwitchProps): ReactNode {
  return (
    <SwitchField {...props}>
      <SwitchButton className="switch">
        <span className="switch-track" />
        {label}
      </SwitchButton>
    </SwitchField>
  );
}

interface SearchBoxProps {
  label: string;
  value: string;
  onChange(value: string): void;
}

export function SearchBox({ label, ...props }: SearchBoxProps): ReactNode {
  return (
    <SearchField className="search-box" aria-label={label} {...props}>
      <Search />
      <Input className="input" placeholder={label} />
    </SearchField>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  children: ReactNode;
}

export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state">
      <Icon />
      <strong>{title}</strong>
      <div>{children}</div>
    </div>
  );
}
