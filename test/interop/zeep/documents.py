"""Uploads and downloads a document through zeep, with SOAP headers, knowing only the WSDL: documents.py WSDL."""

import json
import sys

import requests
import zeep

session = requests.Session()
session.trust_env = False  # a proxy from the environment must not get calls that are meant for loopback
store = zeep.Client(sys.argv[1], transport=zeep.Transport(session=session)).service

content = bytes(range(256)) * 8
receipt = store.Upload(Content=content, _soapheaders={"Name": "a.bin", "Author": "Ada"})
copy = store.Download(_soapheaders={"Name": "a.bin"})
result = {
    "size": receipt.body.Size,
    "author": copy.header.Author,
    "sameHash": copy.header.Sha256 == receipt.header.Sha256,
    "intact": copy.body.Content == content,
}
print(json.dumps(result))
