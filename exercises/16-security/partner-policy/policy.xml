<?xml version="1.0" encoding="utf-8"?>
<!-- An excerpt. Types, messages and operations are left out. -->
<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"
  xmlns:tns="http://tempuri.org/"
  xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"
  xmlns:soap12="http://schemas.xmlsoap.org/wsdl/soap12/"
  xmlns:wsp="http://schemas.xmlsoap.org/ws/2004/09/policy"
  xmlns:wsaw="http://www.w3.org/2006/05/addressing/wsdl"
  xmlns:sp="http://schemas.xmlsoap.org/ws/2005/07/securitypolicy"
  xmlns:http="http://schemas.microsoft.com/ws/06/2004/policy/http"
  xmlns:wsu="http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd">

  <wsp:Policy wsu:Id="P1">
    <http:NegotiateAuthentication/>
    <sp:TransportBinding>
      <wsp:Policy>
        <sp:TransportToken>
          <wsp:Policy>
            <sp:HttpsToken RequireClientCertificate="false"/>
          </wsp:Policy>
        </sp:TransportToken>
      </wsp:Policy>
    </sp:TransportBinding>
  </wsp:Policy>

  <wsp:Policy wsu:Id="P2">
    <sp:TransportBinding>
      <wsp:Policy>
        <sp:TransportToken>
          <wsp:Policy>
            <sp:HttpsToken RequireClientCertificate="false"/>
          </wsp:Policy>
        </sp:TransportToken>
        <sp:IncludeTimestamp/>
      </wsp:Policy>
    </sp:TransportBinding>
    <sp:SignedSupportingTokens>
      <wsp:Policy>
        <sp:UsernameToken/>
      </wsp:Policy>
    </sp:SignedSupportingTokens>
    <wsaw:UsingAddressing/>
  </wsp:Policy>

  <wsp:Policy wsu:Id="P3">
    <http:BasicAuthentication/>
  </wsp:Policy>

  <binding name="North" type="tns:IBeans">
    <wsp:PolicyReference URI="#P3"/>
    <soap:binding transport="http://schemas.xmlsoap.org/soap/http"/>
  </binding>
  <binding name="East" type="tns:IBeans">
    <wsp:PolicyReference URI="#P1"/>
    <soap:binding transport="http://schemas.xmlsoap.org/soap/http"/>
  </binding>
  <binding name="West" type="tns:IBeans">
    <wsp:PolicyReference URI="#P2"/>
    <soap12:binding transport="http://schemas.xmlsoap.org/soap/http"/>
  </binding>

  <service name="Beans">
    <port name="North" binding="tns:North">
      <soap:address location="http://localhost:8000/Beans/north"/>
    </port>
    <port name="East" binding="tns:East">
      <soap:address location="https://localhost:8443/Beans/east"/>
    </port>
    <port name="West" binding="tns:West">
      <soap12:address location="https://localhost:8443/Beans/west"/>
    </port>
  </service>
</definitions>
