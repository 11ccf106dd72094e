// Calls xmcda-suite with JAX-WS. The package topsis comes from the WSDL. On Debian:
//
//   wsimport -extension -Xnocompile -b bindings.xml -p topsis "$URL/soap/topsis?wsdl"
//   javac -encoding UTF-8 -cp '/usr/share/jaxws/lib/*' -d classes topsis/*.java Client.java
//   java -cp '/usr/share/jaxws/lib/*:classes' Client "$URL"

import java.io.StringReader;
import java.net.URL;
import java.util.StringJoiner;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.ws.BindingProvider;
import javax.xml.ws.soap.SOAPFaultException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import topsis.*;

public class Client {
    static final int DONE = 0, PENDING = 1;

    // A whole problem in one sheet. Each port also takes an XMCDA document.
    static final String PROBLEM = """
        ,coût,durée
        direction,min,min
        weight,0.3,0.7
        Orléans,3,4
        Łódź,4,3
        São Paulo,12,12
        """;

    public static void main(String[] args) throws Exception {
        String url = args[0];
        TopsisPortType topsis = new TopsisService(new URL(url + "/soap/topsis?wsdl")).getTopsisPort();

        Solve solve = new Solve();
        solve.setProblem(PROBLEM);
        System.out.println("solve: " + ranks(topsis.solve(solve).getRanks()));

        // The server holds each request while the job runs, so the loop needs no pause.
        SubmitProblem submission = new SubmitProblem();
        submission.setProblem(PROBLEM);
        RequestSolution request = new RequestSolution();
        request.setTicket(topsis.submitProblem(submission).getTicket());
        RequestSolutionResponse solution;
        do {
            solution = topsis.requestSolution(request);
        } while (solution.getServiceStatus() == PENDING);
        System.out.println("ticket: " + ranks(solution.getRanks()));

        // A bad problem is a failed job, whose messages say why.
        solve.setWeights(",coût,durée\nweight,-1,2");
        SolveResponse answer = topsis.solve(solve);
        if (answer.getServiceStatus() != DONE) {
            System.out.println("failed: " + text(read(answer.getMessages()), "text"));
        }

        // A bad call is a Fault: here, one to an address that has no service.
        try {
            ((BindingProvider) topsis).getRequestContext().put(BindingProvider.ENDPOINT_ADDRESS_PROPERTY, url + "/soap/topsys");
            topsis.hello(new Hello());
        } catch (SOAPFaultException error) {
            System.out.println("fault: " + error.getFault().getFaultCode() + " " + error.getFault().getFaultString());
        }
    }

    static Element read(String xmcda) throws Exception {
        InputSource source = new InputSource(new StringReader(xmcda));
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source).getDocumentElement();
    }

    static String text(Element parent, String tag) {
        return parent.getElementsByTagName(tag).item(0).getTextContent();
    }

    static String ranks(String xmcda) throws Exception {
        NodeList values = read(xmcda).getElementsByTagName("alternativeValue");
        StringJoiner ranks = new StringJoiner(", ");
        for (int i = 0; i < values.getLength(); i++) {
            Element value = (Element) values.item(i);
            ranks.add(text(value, "alternativeID") + "=" + text(value, "integer"));
        }
        return ranks.toString();
    }
}
