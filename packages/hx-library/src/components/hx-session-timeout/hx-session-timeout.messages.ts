export const messages = {
  'sessionTimeout.heading': 'Are you still there?',
  'sessionTimeout.description': 'To protect your information, you will be signed out soon.',
  'sessionTimeout.remaining': 'Time left: {time}',
  'sessionTimeout.extend': 'Stay signed in',
  'sessionTimeout.signOut': 'Sign out',
};
