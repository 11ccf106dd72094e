<?php
// Calls xmcda-suite with SoapClient, in SOAP 1.2: php client.php http://127.0.0.1:7070

const DONE = 0;
const PENDING = 1;

function ranks(object $answer): string
{
    $ranks = [];
    foreach (simplexml_load_string($answer->ranks)->xpath('//*[local-name()="alternativeValue"]') as $value) {
        $ranks[] = "$value->alternativeID={$value->values->value->integer}";
    }
    return implode(', ', $ranks);
}

$url = $argv[1];
$topsis = new SoapClient("$url/soap/topsis?wsdl", ['soap_version' => SOAP_1_2, 'cache_wsdl' => WSDL_CACHE_NONE]);

// A whole problem in one sheet. Each port also takes an XMCDA document.
$problem = <<<CSV
    ,coût,durée
    direction,min,min
    weight,0.3,0.7
    Orléans,3,4
    Łódź,4,3
    São Paulo,12,12
    CSV;
echo 'solve: ', ranks($topsis->solve(['problem' => $problem])), "\n";

// The server holds each request while the job runs, so the loop needs no pause.
$ticket = $topsis->submitProblem(['problem' => $problem])->ticket;
do {
    $answer = $topsis->requestSolution(['ticket' => $ticket]);
} while ($answer->{'service-status'} === PENDING);
echo 'ticket: ', ranks($answer), "\n";

// A bad problem is a failed job, whose messages say why.
$answer = $topsis->solve(['problem' => $problem, 'weights' => ",coût,durée\nweight,-1,2"]);
if ($answer->{'service-status'} !== DONE) {
    echo 'failed: ', simplexml_load_string($answer->messages)->xpath('//*[local-name()="text"]')[0], "\n";
}

// A bad call is a Fault: here, one to an address that has no service.
try {
    $topsis->__setLocation("$url/soap/topsys");
    $topsis->hello();
} catch (SoapFault $fault) {
    echo "fault: $fault->faultcode $fault->faultstring\n";
}
