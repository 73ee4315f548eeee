export const CHANNELS = {
  connect: 'nestwright:connect',
  call: 'nestwright:call',
  dropped: 'nestwright:dropped',
  event: 'nestwright:event',
} as const;
