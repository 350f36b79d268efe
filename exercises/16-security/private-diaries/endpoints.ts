import { basicHttpBinding, netTcpBinding } from 'wcf-workshop';

export const forPatients = {
  address: 'https://localhost:8443/Diaries',
  binding: basicHttpBinding({
    security: {
      mode: 'transportWithMessageCredential',
      message: { clientCredentialType: 'userName' },
    },
  }),
};

export const forTheDisplay = {
  address: 'net.tcp://localhost:8080/Diaries',
  binding: netTcpBinding({
    security: {
      mode: 'transport',
      transport: { clientCredentialType: 'none' },
    },
  }),
};
