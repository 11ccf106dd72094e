"""Calls xmcda-suite with zeep: python3 client.py http://127.0.0.1:7070"""

import sys
from xml.etree import ElementTree

from zeep import Client
from zeep.exceptions import Fault

URL = sys.argv[1]
DONE, PENDING = 0, 1


def service(name):
    return Client(f"{URL}/soap/{name}?wsdl").service


def convert(tag, csv):
    """The port's name holds a dot, so it cannot be a plain keyword."""
    return service(f"csvToXMCDA-{tag}-PyXMCDA").solve(**{f"{tag}.csv": csv})


def read(xmcda):
    return ElementTree.fromstring(xmcda.encode())


def ranks(answer):
    values = read(answer.ranks).findall(".//{*}alternativeValue")
    return ", ".join(f"{v.findtext('{*}alternativeID')}={v.findtext('.//{*}integer')}" for v in values)


# Each converter answers in XMCDA, which goes to the method as it came.
problem = {
    "performanceTable": convert("performanceTable", ",coût,durée\nOrléans,3,4\nŁódź,4,3\nSão Paulo,12,12").performanceTable,
    "weights": convert("criteriaValues", ",coût,durée\nweights,0.3,0.7").criteriaValues,
    "criteriaScales": convert("criteriaThresholds", ",coût,durée\npreferenceDirection,min,min").criteriaScales,
}
topsis = service("topsis")
print("solve:", ranks(topsis.solve(**problem)))

# The server holds each request while the job runs, so the loop needs no pause.
ticket = topsis.submitProblem(**problem).ticket
while (answer := topsis.requestSolution(ticket))["service-status"] == PENDING:
    pass
print("ticket:", ranks(answer))

# A bad problem is a failed job, whose messages say why.
answer = topsis.solve(**{**problem, "weights": ",coût,durée\nweight,-1,2"})
if answer["service-status"] != DONE:
    print("failed:", read(answer.messages).findtext(".//{*}text"))

# A bad call is a Fault: here, one to an address that has no service.
client = Client(f"{URL}/soap/topsis?wsdl")
try:
    client.create_service("{urn:xmcda-suite:topsis}topsisBinding", f"{URL}/soap/topsys").hello()
except Fault as fault:
    print("fault:", fault.code, fault.message)
