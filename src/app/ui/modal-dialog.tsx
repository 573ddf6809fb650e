import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { IconButton } from './controls.tsx';
import './modal-dialog.css';

interface ModalDialogProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

export function ModalDialog({ title, onClose, children }: ModalDialogProps): ReactNode {
  return (
    <ModalOverlay className="modal-overlay" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="popover modal">
        <Dialog>
          <div className="modal-title">
            <Heading slot="title">{title}</Heading>
            <IconButton label="Close" icon={X} onPress={onClose} />
          </div>
          <div className="modal-body">{children}</div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
