import { overlay } from '@filterform/core/describe/messages';
import { useFormSetup } from '../form-setup';
import { english, type FormMessages } from '@filterform/ui/forms/messages';

export function useWording(): FormMessages {
  return overlay(english, useFormSetup().messages?.forms);
}
