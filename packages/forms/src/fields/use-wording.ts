import { overlay } from '@filterform/core/describe/messages';
import { useKit } from '../kit';
import { english, type FormMessages } from '@filterform/ui/forms/messages';

export function useWording(): FormMessages {
  return overlay(english, useKit().messages?.forms);
}
