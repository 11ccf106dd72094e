<!-- For wsimport: one object with setters for each request, in place of a long list of arguments. -->
<bindings xmlns="http://java.sun.com/xml/ns/jaxws">
  <enableWrapperStyle>false</enableWrapperStyle>
</bindings>
