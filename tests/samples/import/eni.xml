<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up line: devices of ../esi, an FC 302 on the coupler's second cable, and a servo that has no ESI file. -->
<EtherCATConfig Version="1.3">
  <Config>
    <Slave>
      <Info><Name>Term 1 (CP1)</Name><PhysAddr>1001</PhysAddr><Physics>YKY</Physics><VendorId>61453</VendorId><ProductCode>1</ProductCode><RevisionNo>1048576</RevisionNo></Info>
    </Slave>
    <Slave>
      <Info><Name>Tür ] ; [device &amp; &lt;x&gt;&#10;model = fc302</Name><PhysAddr>1002</PhysAddr><Physics>KK</Physics><VendorId>61453</VendorId><ProductCode>2</ProductCode><RevisionNo>1048576</RevisionNo></Info>
      <ProcessData>
        <Sm0><Type>Inputs</Type><StartAddress>4096</StartAddress><ControlByte>0</ControlByte><Enable>1</Enable><Pdo>6656</Pdo></Sm0>
        <TxPdo Fixed="true" Sm="0"><Index>#x1a00</Index><Name>Channel 1</Name><Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Input</Name><DataType>BOOL</DataType></Entry></TxPdo>
      </ProcessData>
      <PreviousPort Selected="true"><Port>B</Port><PhysAddr>1001</PhysAddr></PreviousPort>
    </Slave>
    <Slave>
      <Info><Name>7</Name><PhysAddr>1003</PhysAddr><Physics>YY</Physics><VendorId>#x0200008D</VendorId><ProductCode>100</ProductCode><RevisionNo>6</RevisionNo><Identification><Ado>18</Ado><Value>77</Value></Identification></Info>
      <PreviousPort><Port>B</Port><PhysAddr>1002</PhysAddr></PreviousPort>
      <PreviousPort Selected="true"><Port>C</Port><PhysAddr>1001</PhysAddr></PreviousPort>
    </Slave>
    <Slave>
      <Info><Name>Unit</Name><PhysAddr>1004</PhysAddr><Physics>YY</Physics><VendorId>61453</VendorId><ProductCode>17</ProductCode><RevisionNo>1</RevisionNo></Info>
      <ProcessData>
        <Sm3><Type>Inputs</Type><StartAddress>5376</StartAddress><ControlByte>32</ControlByte><Enable>1</Enable><Pdo>6658</Pdo><Pdo>6656</Pdo></Sm3>
        <TxPdo Fixed="true" Sm="3"><Index>#x1a00</Index><Name>Module 1 (Switch).Input</Name><Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Closed</Name></Entry></TxPdo>
        <TxPdo Fixed="true" Sm="3"><Index>#x1a02</Index><Name>Module 3 (Gauge).Input</Name><Entry><Index>#x6020</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Level</Name></Entry></TxPdo>
      </ProcessData>
      <Mailbox><Send><Start>4096</Start><Length>128</Length></Send><Recv><Start>4352</Start><Length>128</Length></Recv><Protocol>CoE</Protocol></Mailbox>
      <PreviousPort Selected="true"><Port>B</Port><PhysAddr>1003</PhysAddr></PreviousPort>
    </Slave>
    <!-- Its product code is that of DO9, but its vendor is another. It has no Sm elements, as in older files. -->
    <Slave>
      <Info><Name>unit</Name><PhysAddr>1005</PhysAddr><Physics>YY</Physics><VendorId>48879</VendorId><ProductCode>3</ProductCode><RevisionNo>9</RevisionNo></Info>
      <ProcessData>
        <RxPdo Sm="2"><Index>#x1600</Index><Name>Outputs</Name><Entry><Index>#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Control &lt;word&gt;</Name><DataType>UINT</DataType></Entry></RxPdo>
        <TxPdo Sm="3"><Index>#x1a00</Index><Name>Inputs</Name><Entry><Index>#x6041</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Status word</Name><DataType>UINT</DataType></Entry></TxPdo>
      </ProcessData>
      <Mailbox>
        <Send><Start>20480</Start><Length>64</Length></Send><Recv><Start>20736</Start><Length>64</Length></Recv><Protocol>CoE</Protocol>
        <CoE><InitCmds>
          <InitCmd CompleteAccess="true"><Transition>PS</Transition><Ccs>1</Ccs><Index>5632</Index><SubIndex>0</SubIndex><Data>010010004060</Data></InitCmd>
          <InitCmd CompleteAccess="true"><Transition>PS</Transition><Ccs>1</Ccs><Index>32768</Index><SubIndex>0</SubIndex><Data>020034127856</Data></InitCmd>
          <InitCmd CompleteAccess="true"><Transition>PS</Transition><Ccs>1</Ccs><Index>32784</Index><SubIndex>0</SubIndex><Data>1500010203040506070809</Data></InitCmd>
          <InitCmd><Transition>PS</Transition><Ccs>1</Ccs><Index>24701</Index><SubIndex>1</SubIndex><Data>18fcffff</Data></InitCmd>
          <InitCmd><Transition>PS</Transition><Ccs>1</Ccs><Index>24701</Index><SubIndex>2</SubIndex><Data>e8030000</Data></InitCmd>
        </InitCmds></CoE>
      </Mailbox>
      <InitCmds>
        <InitCmd><Transition>IP</Transition><Cmd>1</Cmd><Adp>65532</Adp><Ado>320</Ado><Data>0000</Data><Validate><Data>050C</Data></Validate></InitCmd>
        <InitCmd><Transition>IP</Transition><Cmd>2</Cmd><Adp>65532</Adp><Ado>16</Ado><Data>ed03</Data><Cnt>1</Cnt></InitCmd>
        <InitCmd><Transition>IP</Transition><Cmd>5</Cmd><Adp>1005</Adp><Ado>2048</Ado><Data>00504000260001000051400022000100</Data><Cnt>1</Cnt></InitCmd>
        <InitCmd><Transition>IP</Transition><Cmd>5</Cmd><Adp>1005</Adp><Ado>288</Ado><Data>0200</Data><Cnt>1</Cnt></InitCmd>
        <InitCmd><Transition>PS</Transition><Cmd>5</Cmd><Adp>1005</Adp><Ado>2064</Ado><Data>0018020064000100</Data><Cnt>1</Cnt></InitCmd>
        <InitCmd><Transition>PS</Transition><Cmd>5</Cmd><Adp>1005</Adp><Ado>2072</Ado><Data>001c020020000100</Data><Cnt>1</Cnt></InitCmd>
        <InitCmd><Transition>PS</Transition><Cmd>5</Cmd><Adp>1005</Adp><Ado>288</Ado><Data>0400</Data><Cnt>1</Cnt></InitCmd>
        <InitCmd><Transition>PS</Transition><Comment>check SAFE-OP</Comment><Cmd>4</Cmd><Adp>1005</Adp><Ado>304</Ado><Data>0000</Data><Validate><Data>0400</Data></Validate></InitCmd>
      </InitCmds>
      <PreviousPort Selected="true"><Port>B</Port><PhysAddr>1004</PhysAddr></PreviousPort>
    </Slave>
  </Config>
</EtherCATConfig>
