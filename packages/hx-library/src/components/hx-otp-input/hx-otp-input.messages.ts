export const messages = {
  'otp.digits': 'Enter the code of {length} digits',
  'otp.characters': 'Enter the code of {length} letters and digits',
};
