<?xml version="1.0" encoding="UTF-8"?>
<xmcda:XMCDA xmlns:xmcda="http://www.decision-deck.org/2009/XMCDA-2.1.0">
  <criteria>
    <criterion id="cost">
      <scale><quantitative><preferenceDirection>min</preferenceDirection></quantitative></scale>
      <thresholds>
        <threshold mcdaConcept="ind"><constant><real>2</real></constant></threshold>
        <threshold mcdaConcept="pref"><constant><real>10</real></constant></threshold>
        <threshold mcdaConcept="veto"><constant><real>30</real></constant></threshold>
      </thresholds>
    </criterion>
    <criterion id="noise">
      <scale><quantitative><preferenceDirection>min</preferenceDirection></quantitative></scale>
      <thresholds>
        <threshold mcdaConcept="ind"><constant><real>2</real></constant></threshold>
        <threshold mcdaConcept="pref"><constant><real>6</real></constant></threshold>
        <threshold mcdaConcept="veto"><constant><real>20</real></constant></threshold>
      </thresholds>
    </criterion>
  </criteria>
</xmcda:XMCDA>
