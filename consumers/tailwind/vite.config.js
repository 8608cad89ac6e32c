import tailwind from '@tailwindcss/vite';

export default {
  plugins: [tailwind()],
  preview: { headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" } },
};
