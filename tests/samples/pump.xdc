<?xml version="1.0" encoding="utf-8"?>
<!-- The drive of pump.xdd, configured as node 9, in CiA 311 version 1.0 and with everything in attributes. -->
<ISO15745ProfileContainer xmlns="http://www.canopen.org/xml/1.0">
  <ISO15745Profile>
    <ProfileBody>
      <DeviceIdentity>
        <vendorName>Müller &amp; Söhne</vendorName>
        <vendorID>4660</vendorID>
        <productName>Pump</productName>
        <productID>7</productID>
      </DeviceIdentity>
    </ProfileBody>
  </ISO15745Profile>
  <ISO15745Profile>
    <ProfileBody>
      <ApplicationLayers>
        <CANopenObjectList>
          <CANopenObject index="1000" name="Device type" objectType="7" dataType="0007" accessType="ro" defaultValue="0x00010192"/>
          <CANopenObject index="1001" name="Error register" objectType="7" dataType="05" accessType="ro" PDOmapping="optional"/>
          <CANopenObject index="1008" name="Device name" objectType="7" dataType="0009" accessType="const"
                         defaultValue="Pump &amp; fan &lt;1&gt;"/>
          <CANopenObject index="1014" name="COB-ID EMCY" objectType="7" dataType="0007" accessType="rw"
                         defaultValue="$NODEID+0x80" actualValue="0x89" objFlags="0001"/>
          <CANopenObject index="1018" name="Identity" objectType="9" subNumber="3">
            <CANopenSubObject subIndex="00" name="Count" objectType="7" dataType="0005" accessType="ro" defaultValue="2"/>
            <CANopenSubObject subIndex="01" name="Vendor-ID" objectType="7" dataType="0007" accessType="ro"/>
            <CANopenSubObject subIndex="02" name="Product code" objectType="7" dataType="0007" accessType="ro"/>
          </CANopenObject>
          <CANopenObject index="2000" name="Levels" objectType="8" dataType="0006" subNumber="3">
            <CANopenSubObject subIndex="00" name="Count" objectType="7" dataType="0005" accessType="ro" defaultValue="2"/>
            <CANopenSubObject subIndex="01" name="Low" objectType="7" accessType="rw" defaultValue="20" actualValue=""/>
            <CANopenSubObject subIndex="02" name="High" objectType="7" accessType="rw" defaultValue="80" actualValue="95"/>
          </CANopenObject>
          <CANopenObject index="6040" name="Controlword" objectType="7" dataType="0006" accessType="rw" PDOmapping="RPDO"/>
          <CANopenObject index="6041" name="Statusword" objectType="7" dataType="0006" accessType="ro" PDOmapping="TPDO"/>
          <CANopenObject index="6042" name="Target velocity" objectType="7" dataType="0003" accessType="rw" PDOmapping="RPDO"
                         lowLimit="-3000" highLimit="3000"/>
          <CANopenObject index="6044" name="Actual velocity" objectType="7" dataType="0003" accessType="ro" PDOmapping="TPDO"/>
        </CANopenObjectList>
      </ApplicationLayers>
      <NetworkManagement>
        <CANopenGeneralFeatures layerSettingServiceSlave="true"/>
        <deviceCommissioning nodeID="9" nodeName="pump" actualBaudRate="500 Kbps"/>
      </NetworkManagement>
    </ProfileBody>
  </ISO15745Profile>
</ISO15745ProfileContainer>
