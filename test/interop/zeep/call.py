"""Calls one operation through zeep, knowing only a WSDL: call.py WSDL PORTS OPERATION ARGUMENTS [USER PASSWORD].

PORTS and ARGUMENTS are JSON. Prints the result from each port, as JSON.
"""

import json
import sys

import requests
import zeep
from zeep.helpers import serialize_object

wsdl, ports, operation, arguments, *login = sys.argv[1:]
session = requests.Session()
session.trust_env = False  # a proxy from the environment must not get calls that are meant for loopback
session.auth = tuple(login) or None
client = zeep.Client(wsdl, transport=zeep.Transport(session=session))


def call(port):
    try:
        return serialize_object(client.bind(port_name=port)[operation](**json.loads(arguments)))
    except zeep.exceptions.Fault as fault:
        return {"fault": fault.detail[0].tag}


print(json.dumps([call(port) for port in json.loads(ports)], default=str))
