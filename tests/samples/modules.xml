<?xml version="1.0"?>
<!-- Invented terminals of profile 5001. The first has an analog input, an analog output and an encoder interface. The second has
     an encoder interface with a control byte and a status byte, and one for SSI. -->
<EtherCATInfo>
  <Vendor><Id>#x1234</Id><Name>Acme</Name></Vendor>
  <Descriptions><Devices>
    <Device Physics="YY">
      <Type ProductCode="#x5001" RevisionNo="#x1">IO-5001</Type>
      <Name>IO-5001</Name>
      <Profile>
        <ProfileNo>5001</ProfileNo>
        <Dictionary>
          <DataTypes>
            <DataType><Name>DT8000</Name><BitSize>112</BitSize>
              <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
              <SubItem><SubIdx>1</SubIdx><Name>Scale</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>6</SubIdx><Name>Filter</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>17</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>7</SubIdx><Name>Use limit 1</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>18</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>8</SubIdx><Name>Use limit 2</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>19</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>14</SubIdx><Name>Swap limits</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>20</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>17</SubIdx><Name>Offset</Name><Type>INT</Type><BitSize>16</BitSize><BitOffs>32</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>18</SubIdx><Name>Gain</Name><Type>DINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>19</SubIdx><Name>Limit 1</Name><Type>INT</Type><BitSize>16</BitSize><BitOffs>80</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>20</SubIdx><Name>Limit 2</Name><Type>INT</Type><BitSize>16</BitSize><BitOffs>96</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            </DataType>
            <DataType><Name>DT8010</Name><BitSize>112</BitSize>
              <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
              <SubItem><SubIdx>1</SubIdx><Name>Scale</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>5</SubIdx><Name>Watchdog</Name><Type>BIT2</Type><BitSize>2</BitSize><BitOffs>17</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>17</SubIdx><Name>Offset</Name><Type>INT</Type><BitSize>16</BitSize><BitOffs>32</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>18</SubIdx><Name>Gain</Name><Type>DINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>19</SubIdx><Name>Default</Name><Type>INT</Type><BitSize>16</BitSize><BitOffs>80</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>20</SubIdx><Name>Ramp</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>96</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            </DataType>
            <DataType><Name>DT8020</Name><BitSize>32</BitSize>
              <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
              <SubItem><SubIdx>1</SubIdx><Name>Reset on C</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>4</SubIdx><Name>Gate</Name><Type>BIT2</Type><BitSize>2</BitSize><BitOffs>17</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>14</SubIdx><Name>Reverse</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>19</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            </DataType>
          </DataTypes>
          <Objects>
            <Object><Index>#x8000</Index><Name>Input settings</Name><Type>DT8000</Type><BitSize>112</BitSize></Object>
            <Object><Index>#x8010</Index><Name>Output settings</Name><Type>DT8010</Type><BitSize>112</BitSize></Object>
            <Object><Index>#x8020</Index><Name>Encoder settings</Name><Type>DT8020</Type><BitSize>32</BitSize></Object>
          </Objects>
        </Dictionary>
      </Profile>
      <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm StartAddress="#x1100" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm StartAddress="#x1180" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Fixed="1" Sm="2"><Index>#x1601</Index><Name>Output</Name>
        <Entry><Index>#x7010</Index><SubIndex>17</SubIndex><BitLen>16</BitLen><Name>Level</Name><DataType>INT</DataType></Entry>
      </RxPdo>
      <RxPdo Fixed="1" Sm="2"><Index>#x1602</Index><Name>Encoder control</Name>
        <Entry><Index>#x7020</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Latch on C</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x7020</Index><SubIndex>2</SubIndex><BitLen>1</BitLen><Name>Latch on rise</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x7020</Index><SubIndex>3</SubIndex><BitLen>1</BitLen><Name>Set</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x7020</Index><SubIndex>4</SubIndex><BitLen>1</BitLen><Name>Latch on fall</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>0</Index><BitLen>12</BitLen></Entry>
        <Entry><Index>#x7020</Index><SubIndex>17</SubIndex><BitLen>16</BitLen><Name>Set value</Name><DataType>UINT</DataType></Entry>
      </RxPdo>
      <TxPdo Fixed="1" Sm="3"><Index>#x1A00</Index><Name>Input</Name>
        <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Underrange</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>2</SubIndex><BitLen>1</BitLen><Name>Overrange</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>3</SubIndex><BitLen>2</BitLen><Name>Limit 1</Name><DataType>BIT2</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>5</SubIndex><BitLen>2</BitLen><Name>Limit 2</Name><DataType>BIT2</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>7</SubIndex><BitLen>1</BitLen><Name>Error</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>0</Index><BitLen>7</BitLen></Entry>
        <Entry><Index>#x6000</Index><SubIndex>15</SubIndex><BitLen>1</BitLen><Name>Invalid</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>16</SubIndex><BitLen>1</BitLen><Name>Toggle</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>17</SubIndex><BitLen>16</BitLen><Name>Signal</Name><DataType>INT</DataType></Entry>
      </TxPdo>
      <TxPdo Fixed="1" Sm="3"><Index>#x1A02</Index><Name>Encoder</Name>
        <Entry><Index>#x6020</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>C valid</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6020</Index><SubIndex>2</SubIndex><BitLen>1</BitLen><Name>Extern valid</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6020</Index><SubIndex>3</SubIndex><BitLen>1</BitLen><Name>Set done</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6020</Index><SubIndex>4</SubIndex><BitLen>1</BitLen><Name>Underflow</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6020</Index><SubIndex>5</SubIndex><BitLen>1</BitLen><Name>Overflow</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>0</Index><BitLen>5</BitLen></Entry>
        <Entry><Index>#x6020</Index><SubIndex>11</SubIndex><BitLen>1</BitLen><Name>C</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6020</Index><SubIndex>12</SubIndex><BitLen>1</BitLen><Name>Gate</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6020</Index><SubIndex>13</SubIndex><BitLen>1</BitLen><Name>Extern</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>0</Index><BitLen>3</BitLen></Entry>
        <Entry><Index>#x6020</Index><SubIndex>17</SubIndex><BitLen>16</BitLen><Name>Counter</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x6020</Index><SubIndex>18</SubIndex><BitLen>16</BitLen><Name>Latch</Name><DataType>UINT</DataType></Entry>
      </TxPdo>
      <Mailbox><CoE SdoInfo="1"/></Mailbox>
    </Device>
    <Device Physics="YY">
      <Type ProductCode="#x5002" RevisionNo="#x1">OLD-5001</Type>
      <Name>OLD-5001</Name>
      <Profile>
        <ProfileNo>5001</ProfileNo>
        <Dictionary>
          <DataTypes>
            <DataType><Name>DT6010</Name><BitSize>96</BitSize>
              <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
              <SubItem><SubIdx>3</SubIdx><Name>Set done</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>16</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
              <SubItem><SubIdx>13</SubIdx><Name>Extern</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>17</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
              <SubItem><SubIdx>17</SubIdx><Name>Counter</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>32</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
              <SubItem><SubIdx>18</SubIdx><Name>Latch</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>64</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            </DataType>
            <DataType><Name>DT7010</Name><BitSize>64</BitSize>
              <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
              <SubItem><SubIdx>3</SubIdx><Name>Set</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>16</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
              <SubItem><SubIdx>17</SubIdx><Name>Set value</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>32</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            </DataType>
            <DataType><Name>DT8020</Name><BitSize>48</BitSize>
              <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
              <SubItem><SubIdx>6</SubIdx><Name>Coding</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>15</SubIdx><Name>Frame type</Name><Type>BIT2</Type><BitSize>2</BitSize><BitOffs>17</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
              <SubItem><SubIdx>18</SubIdx><Name>Data length</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>32</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            </DataType>
          </DataTypes>
          <Objects>
            <Object><Index>#x6010</Index><Name>Encoder</Name><Type>DT6010</Type><BitSize>96</BitSize></Object>
            <Object><Index>#x7010</Index><Name>Encoder control</Name><Type>DT7010</Type><BitSize>64</BitSize></Object>
            <Object><Index>#x8020</Index><Name>SSI settings</Name><Type>DT8020</Type><BitSize>48</BitSize></Object>
          </Objects>
        </Dictionary>
      </Profile>
      <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm StartAddress="#x1100" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm StartAddress="#x1180" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Fixed="1" Sm="2"><Index>#x1600</Index><Name>Packed control</Name>
        <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Control</Name><DataType>USINT</DataType></Entry>
        <Entry><Index>0</Index><BitLen>8</BitLen></Entry>
        <Entry><Index>#x7000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Set value</Name><DataType>UINT</DataType></Entry>
      </RxPdo>
      <TxPdo Fixed="1" Sm="3"><Index>#x1A00</Index><Name>Packed encoder</Name>
        <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Status</Name><DataType>USINT</DataType></Entry>
        <Entry><Index>0</Index><BitLen>8</BitLen></Entry>
        <Entry><Index>#x6000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Counter</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>3</SubIndex><BitLen>16</BitLen><Name>Latch</Name><DataType>UINT</DataType></Entry>
      </TxPdo>
      <TxPdo Fixed="1" Sm="3"><Index>#x1A02</Index><Name>SSI</Name>
        <Entry><Index>#x6020</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Data error</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6020</Index><SubIndex>2</SubIndex><BitLen>1</BitLen><Name>Frame error</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>0</Index><BitLen>14</BitLen></Entry>
        <Entry><Index>#x6020</Index><SubIndex>17</SubIndex><BitLen>32</BitLen><Name>Position</Name><DataType>UDINT</DataType></Entry>
      </TxPdo>
      <Mailbox><CoE SdoInfo="1"/></Mailbox>
    </Device>
  </Devices></Descriptions>
</EtherCATInfo>
