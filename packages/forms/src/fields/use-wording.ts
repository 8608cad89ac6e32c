import { overlay } from '@filterform/core/internal';
import { english, type FormMessages } from '@filterform/ui/internal';
import { useFormSetup } from '../form-setup';

export function useWording(): FormMessages {
  return overlay(english, useFormSetup().messages?.forms);
}
