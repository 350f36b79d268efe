import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IFlights = serviceContract('IFlights', {
  BookFlight: operation({ params: { city: string }, isOneWay: true }),
});

export const IHotels = serviceContract('IHotels', {
  BookHotel: operation({
    params: { city: string, nights: int },
    isOneWay: true,
  }),
});
